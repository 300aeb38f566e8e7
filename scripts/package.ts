import { writeVsix } from './lib/vsix';

writeVsix('epsilon.vsix');
