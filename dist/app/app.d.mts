import type { Probot } from 'probot';

/** The speclatch gate as a Probot app. It needs `APPROVAL_SECRET` in the environment. */
export default function speclatch(probot: Probot): void;
