package sfp.internal.audit;

/**
 * What the search has come to believe of its current node.
 *
 * @param reserved the axes on which the final ν is positive, with bit i for axis i
 * @param allowance the most that the depths of later vertices add up to, if there are any
 * @param shallow the depth beyond which the node's list is to lack the last vertices of other nodes
 */
public record Claims(int reserved, int allowance, int shallow) {}
