package tenprint.notebook.check;

/** One kind of check, with its arguments. */
interface Expectation {
  Verdict judge(Evidence evidence);

  /**
   * Whether a check held.
   *
   * @param finding what was found, in words for the learner
   */
  record Verdict(boolean holds, String finding) {
    static Verdict held(String finding) {
      return new Verdict(true, finding);
    }

    static Verdict failed(String finding) {
      return new Verdict(false, finding);
    }
  }
}
