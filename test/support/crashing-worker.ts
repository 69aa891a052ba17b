import { serveTasks } from '../../src-main/jobs/worker-side.ts';

export default serveTasks({ crash: () => process.exit(1), double: (value) => 2 * value });
