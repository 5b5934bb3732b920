package org.merq.calc;

/** The operations on several sets. Each is written as its name in lower case, with hyphens. */
public enum SetOperator {
  UNION,
  UNION_MIN,
  UNION_MAX,
  UNION_SUM,
  INTERSECT,
  INTERSECT_MIN,
  INTERSECT_MAX,
  INTERSECT_SUM,
  SUBTRACT,
  DIFFERENCE,
  SYMMETRIC_DIFFERENCE
}
