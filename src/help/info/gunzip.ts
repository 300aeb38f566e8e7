// Requiring fflate itself would bundle all of it.
export { gunzipSync } from 'fflate';
