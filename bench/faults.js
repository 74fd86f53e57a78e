import { faultRun } from '../test/support/fault-run.js';

export default async function benchFaults(report) {
  const start = performance.now();
  const { problems, deliveries, calls, faults } = await faultRun({ pulls: 200, seed: 1, timeoutMs: 900_000 });
  const size = `${deliveries} deliveries, ${faults} of ${calls} calls failed, ${((performance.now() - start) / 1000).toFixed(0)} s`;
  report(
    '200 pull requests end right, and none is wrongly green',
    [`${problems.length} problems: ${size}`, ...problems].join('\n      '),
    problems.length === 0,
  );
}
