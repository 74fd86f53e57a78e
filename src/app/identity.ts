/** Who the App is on GitHub, and what it signs receipts with. */
export interface AppIdentity {
  readonly id: number;
  /** `speclatch[bot]` */
  readonly login: string;
  readonly secrets: readonly [string, ...string[]];
}
