export * from '../../chaos/fake-stripe.js';
