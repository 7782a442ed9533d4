import { dialectsOf, isMarked } from "@/lib/course/lessons/lesson";
import { compareWithExpected, describeDifference } from "@/lib/notebook/file";
import { isRefusal } from "@/lib/notebook/run";

const SUGGESTS = /"options":\s*\[\s*\{/;
const FRUITLESS = /"total":\s*\{\s*"value":\s*0\b|"tokens":\s*\[\s*\]/;

export const isFruitless = (body) => FRUITLESS.test(body) && !SUGGESTS.test(body);

/** A cell must work and find something, unless its fence or its `console-result` says otherwise. */
export function faultsOf(block, { cell, exchanges }) {
  if (cell.problems.length > 0) return cell.problems.map(({ message }) => message);
  const answers = exchanges.map(({ answer }) => answer);
  if (!dialectsOf(block).includes(cell.before.dialect)) {
    return answers.some(({ status }) => status === 400)
      ? []
      : ["its `only` leaves out a dialect that runs it"];
  }
  if (block.expected !== undefined) {
    const bodies = answers.map(({ body }) => body);
    return compareWithExpected(block.expected, bodies).map(describeDifference);
  }
  if (isMarked(block, "exercise")) {
    return answers.filter(({ status }) => status >= 500).map(({ body }) => body);
  }
  const failed = answers.filter(
    (answer) => isRefusal(answer) || /"errors":\s*true/.test(answer.body),
  );
  const empty = answers.filter(({ body }) => isFruitless(body));
  const unless = (word, found, isMeant = () => true) => {
    if (!isMarked(block, word)) return found.map(({ body }) => body);
    return found.some(isMeant)
      ? []
      : [`it is marked \`${word}\`, but answers ${answers.at(-1).body}`];
  };
  return [...unless("fails", failed, ({ status }) => status !== 501), ...unless("empty", empty)];
}
