export type Suspect = never;
