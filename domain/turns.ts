export type InTurn = <Result>(name: string, work: () => Promise<Result>) => Promise<Result>;

/** Runs work of one name one at a time, in the order of asking. */
export function takingTurns(): InTurn {
  const last = new Map<string, Promise<unknown>>();
  return (name, work) => {
    const turn = (last.get(name) ?? Promise.resolve()).then(work, work);
    last.set(name, turn);
    return turn.finally(() => last.get(name) === turn && last.delete(name));
  };
}
