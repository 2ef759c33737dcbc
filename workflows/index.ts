export { authorization } from './authorization.js';
