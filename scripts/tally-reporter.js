/** Ends Jest's output with one plain line. With CI=true, a test that did not run fails the run. */
export default class TallyReporter {
  #error;

  onRunComplete(_contexts, results) {
    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites;
    const skipped = results.numPendingTests + results.numTodoTests;
    const lines = [
      `${results.numPassedTests} passed, ${failed} failed${skipped ? `, ${skipped} skipped` : ''}`,
    ];
    if (skipped > 0 && process.env.CI === 'true') {
      this.#error = new Error('Every test must run in CI. These did not:');
      const names = results.testResults
        .flatMap((file) => file.testResults)
        .filter(({ status }) => status !== 'passed' && status !== 'failed')
        .map(({ fullName }) => `  ${fullName}`);
      lines.unshift(this.#error.message, ...names);
    }
    // Jest prints its own summary after every other reporter.
    process.once('exit', () => console.error(lines.join('\n')));
  }

  getLastError() {
    return this.#error;
  }
}
