import { type Contributions, listingLanguages } from '../../contributions';

export const contributions: Contributions = listingLanguages(['epsilon-info']);
