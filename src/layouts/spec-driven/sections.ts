export const PROPOSAL_SECTIONS = ['What', 'Why', 'Scope', 'Unchanged Behavior'];
export const DESIGN_SECTIONS = ['Approach', 'Key Decisions', 'Alternatives Considered'];
