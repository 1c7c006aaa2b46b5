package tenprint.dialect.mc1000.values;

/** A variable or an array: what the MC1000 finds by going through a table of names. */
public interface Named {
  Name key();

  boolean exists();

  /** How many others a search for it passes: the whole table, if it does not exist. */
  int passed();
}
