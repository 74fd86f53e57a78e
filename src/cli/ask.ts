import { createInterface } from 'node:readline';

export interface Question<Choice> {
  readonly lines: readonly string[];
  readonly choices: readonly Choice[];
}

/** Asks each question on the terminal, and gives the choices that were made before the user quit. */
export async function askEach<Choice>(questions: readonly Question<Choice>[]): Promise<Choice[]> {
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const answers = terminal[Symbol.asyncIterator]();
  const chosen: Choice[] = [];
  try {
    for (const { lines, choices } of questions) {
      process.stdout.write(`\n${lines.join('\n')}\n`);
      terminal.setPrompt(`Accept ${choices.length > 1 ? `1-${choices.length}` : '1'}, Enter to skip, q to finish: `);
      for (;;) {
        terminal.prompt();
        const next = await answers.next();
        const answer = next.done ? 'q' : next.value.trim().toLowerCase();
        if (answer === 'q') return chosen;
        const choice = choices[Number(answer) - 1];
        if (choice !== undefined) chosen.push(choice);
        if (choice !== undefined || answer === '') break;
      }
    }
    return chosen;
  } finally {
    terminal.close();
  }
}
