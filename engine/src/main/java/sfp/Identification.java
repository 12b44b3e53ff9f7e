package sfp;

import java.util.Optional;

/**
 * Which smooth Fano polytope some points are, or why they are none.
 *
 * @param dimension the number of coordinates of each point, or 0 for a record that cannot be read
 * @param normalForm Øbro's ord(P), unless there is a problem
 * @param id empty if there is a problem, and past dimension 10
 * @param problem why the points are not smooth Fano, with a witness
 */
public record Identification(
    int dimension,
    Optional<Polytope> normalForm,
    Optional<PolytopeId> id,
    Optional<String> problem) {}
