import { ADYEN_REPORTS } from './adyen.js';
import { CHECKOUT_REPORTS } from './checkout.js';
import { MOLLIE_REPORTS } from './mollie.js';
import { PAYPAL_REPORTS } from './paypal.js';
import { SHOPIFY_REPORTS } from './shopify.js';
import { SQUARE_REPORTS } from './square.js';

/** The reports of processors that Holdbook does not call. */
export const UNCALLED = [
  ADYEN_REPORTS,
  PAYPAL_REPORTS,
  CHECKOUT_REPORTS,
  SHOPIFY_REPORTS,
  SQUARE_REPORTS,
  MOLLIE_REPORTS,
];
