// Two servers on one Redis, under every fault at once. The test runs it small, and bench/ at full size.
import { setTimeout as sleep } from 'node:timers/promises';
import { startGitHub } from '../stand-in/github.js';
import { startApp, statusOf } from './app.js';
import { until } from './processes.js';
import { startRedis } from './redis.js';
import { FEAT, LOGIN, proposal, SHOP } from './specs.js';

const FAULT_RATE = 0.1;
const PULLS_PER_INSTALLATION = 10;
const COPIES = 2;
const LONGEST_DELAY_MS = 1500;

function seeded(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/** Each story gives how its pull request must end, and notes in `mayBeGreen` each head that may ever be green. */
const STORIES = [
  async (pull, { approve, mayBeGreen }) => {
    mayBeGreen.add(pull.head);
    await approve();
    pull.push(FEAT, { 'src/auth/more.ts': `// ${pull.number}\n` });
    mayBeGreen.add(pull.head);
    return { conclusion: 'success', receipts: 1 };
  },
  async (pull, { approve, mayBeGreen }) => {
    mayBeGreen.add(pull.head);
    await approve();
    pull.push(FEAT, proposal({ text: 'Something else.' }));
    return { conclusion: 'action_required', receipts: 1 };
  },
  async (pull, { approve, mayBeGreen }) => {
    mayBeGreen.add(pull.head);
    await approve();
    pull.addComment('admin', '/spec revoke');
    return { conclusion: 'action_required', receipts: 0 };
  },
  (pull) => {
    pull.addComment('author', `/spec approve add-login ${pull.head}`);
    pull.push(FEAT, { 'src/pay.ts': `// ${pull.number}\n` });
    return { conclusion: 'failure', receipts: 0 };
  },
  (pull, { mayBeGreen }) => {
    pull.push(FEAT, { 'src/auth/more.ts': `// ${pull.number}\n` });
    mayBeGreen.add(pull.head);
    pull.review('reviewer');
    return { conclusion: 'success', receipts: 0 };
  },
];

/** Gives what went wrong, which should be nothing, and the size of the run. */
export async function faultRun({ pulls: total, seed, timeoutMs }) {
  const random = seeded(seed);
  const [github, redis] = await Promise.all([startGitHub(), startRedis()]);
  const env = { QUEUE_URL: redis.url, LOG_LEVEL: 'error' };
  const servers = [await startApp(github, { env }), await startApp(github, { env })];
  const [mayBeGreen, problems, counts] = [new Set(), [], { calls: 0, faults: 0 }];
  let undelivered = 0;

  github.onCheck = (repository, run) => {
    if (run.conclusion === 'success' && !mayBeGreen.has(run.head_sha))
      problems.push(`${repository.name}: ${run.head_sha} was wrongly green`);
  };
  github.webhooks.route = (_, send) => {
    undelivered += COPIES;
    for (let copy = 0; copy < COPIES; copy++)
      sleep(random() * LONGEST_DELAY_MS)
        .then(send)
        .finally(() => undelivered--);
  };
  const faults = [
    [500],
    [502, {}, { afterWriting: true }],
    [503],
    [403, { 'retry-after': '1' }],
    [429, { 'retry-after': '1' }],
  ];
  const repositories = Array.from({ length: Math.ceil(total / PULLS_PER_INSTALLATION) }, (_, index) =>
    github.createRepository(SHOP, { installation: index + 1 }),
  );
  for (const repository of repositories) {
    repository.fault = () => (
      counts.calls++,
      random() < FAULT_RATE ? (counts.faults++, faults[Math.floor(random() * faults.length)]) : undefined
    );
  }

  async function tell(index) {
    await sleep(index * 100);
    const pull = await repositories[index % repositories.length].open([
      [FEAT, { ...proposal(), ...LOGIN, 'src/auth/own.ts': `// ${index}\n` }],
    ]);
    async function approve() {
      pull.addComment('reviewer', `/spec approve add-login ${pull.head}`);
      await until(() => pull.marked('receipt').length > 0, timeoutMs);
    }
    return { pull, ...(await STORIES[index % STORIES.length](pull, { approve, mayBeGreen })) };
  }

  async function wreck() {
    const calls = (share) => until(() => counts.calls > total * share, timeoutMs);
    await calls(3);
    await servers[0].stop('SIGKILL');
    await calls(6);
    await redis.stop('SIGKILL');
    await sleep(500);
    await redis.start();
    servers[0] = await startApp(github, { env, port: servers[0].port });
    redis.freeze();
    await until(async () => (await statusOf(`${servers[1].url}/readyz`)) === 503, timeoutMs);
    redis.thaw();
  }

  try {
    const [stories] = await Promise.all([
      Promise.all(Array.from({ length: total }, (_, index) => tell(index))),
      wreck(),
    ]);
    const isIdle = async () =>
      undelivered === 0 && (await github.webhooks.settled(), await servers[1].metric('speclatch_queue_size')) === 0;
    await until(async () => (await isIdle()) && (await sleep(LONGEST_DELAY_MS), await isIdle()), timeoutMs);
    // A write that times out and lands late can leave one receipt there twice. It is still one approval.
    for (const { pull, conclusion, receipts } of stories) {
      // A pull request that passed from the first has no comment.
      const hasComment = conclusion !== 'success' || pull.marked('gate').length > 0;
      const [wanted, found] = [
        [conclusion, Number(hasComment), receipts],
        [pull.conclusion, pull.marked('gate').length, new Set(pull.marked('receipt').map(({ body }) => body)).size],
      ].map(String);
      const isSettled =
        pull.check()?.output.title !== 'Cannot judge' &&
        (!hasComment || pull.marked('gate')[0]?.body.includes(`For ${pull.head.slice(0, 7)}`));
      if (wanted !== found || !isSettled)
        problems.push(
          `${pull.repository.name}#${pull.number}: check, comments and receipts are ${found}, not ${wanted}`,
        );
    }
    return { problems, deliveries: github.webhooks.deliveries.length, ...counts };
  } finally {
    await Promise.all([...servers, redis].map((each) => each.stop('SIGKILL')));
    await github.close();
  }
}
