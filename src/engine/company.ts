/** Tells a task whether it had the checkout to itself. */
export class Company {
  private active = 0;
  private begun = 0;

  /** Gives the function to call at the task's end, which says whether another ran meanwhile. */
  join(): () => boolean {
    const [others, place] = [this.active++, ++this.begun];
    return () => {
      this.active--;
      return others > 0 || this.begun > place;
    };
  }
}
