import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

export function createMetrics(queueSize: () => Promise<number>) {
  const registry = new Registry();
  const registers = [registry];
  const counter = (name: string, help: string, ...labelNames: string[]) =>
    new Counter({ name: `speclatch_${name}_total`, help, labelNames, registers });
  collectDefaultMetrics({ register: registry });
  new Gauge({
    name: 'speclatch_queue_size',
    help: 'Jobs that are waiting or running, or NaN if the queue cannot be reached.',
    registers,
    async collect() {
      this.set(await queueSize().catch(() => NaN));
    },
  });
  return {
    registry,
    webhooks: counter('webhooks', 'Webhooks received.', 'event'),
    jobs: counter('jobs', 'Jobs run.', 'kind', 'outcome'),
    evaluations: counter('evaluations', 'Check runs posted.', 'verdict'),
    requests: counter(
      'github_requests',
      'Calls to GitHub. The status is 200 for any success, and 0 for no answer.',
      'status',
    ),
    jobSeconds: new Histogram({
      name: 'speclatch_job_duration_seconds',
      help: 'How long jobs take.',
      buckets: [0.25, 0.5, 1, 2, 5, 10, 30, 60],
      registers,
    }),
  };
}

export type Metrics = ReturnType<typeof createMetrics>;
