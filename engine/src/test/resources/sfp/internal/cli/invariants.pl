# Prints polymake's own values for each polytope of a list in the lines format:
# one line a polytope, with name=value fields between spaces.
use application "polytope";

sub list { "[" . join(",", @_) . "]" }
sub total { my $sum = 0; $sum += $_ for @_; $sum }
sub divisor { my ($x, $y) = map { abs } @_; $y ? divisor($y, $x % $y) : $x }
sub pairing { my ($x, $y) = @_; total(map { $x->[$_] * $y->[$_] } 0 .. $#$x) }
sub truth { $_[0] ? "true" : "false" }

# The rows of a matrix as Perl integers, without the leading 1.
sub points { map { my @row = map { 0 + "$_" } @$_; [@row[1 .. $#row]] } @{$_[0]} }

sub closed_under_negation {
  my %known = map { ("@$_" => 1) } @_;
  truth(!grep { !$known{join " ", map { 0 - $_ } @$_} } @_);
}

sub sum_of {
  my @points = @_;
  [map { my $axis = $_; total(map { $_->[$axis] } @points) } 0 .. $#{$points[0]}];
}

# Writes the sum of a minimal non-face in the first facet where no coefficient is negative.
sub relation {
  my ($polytope, $vertices, @members) = @_;
  my $sum = new Vector<Rational>(sum_of(@$vertices[@members]));
  for my $facet (@{$polytope->VERTICES_IN_FACETS}) {
    my @basis = @$facet;
    my $matrix = new Matrix<Rational>([@$vertices[@basis]]);
    my @shares = map { 0 + "$_" } @{$sum * inv($matrix)};
    next if grep { $_ < 0 } @shares;
    my @terms = map { ($shares[$_] > 1 ? "$shares[$_]*v" : "v") . ($basis[$_] + 1) }
      grep { $shares[$_] } 0 .. $#basis;
    return join("+", map { "v" . ($_ + 1) } @members) . "=" . (join("+", @terms) || "0");
  }
  die "no cone holds $sum";
}

open(my $file, "<", $ARGV[0]) or die "$ARGV[0]: $!";
while (my $line = <$file>) {
  my @vertices = map { [split /,/] } $line =~ /\[([-\d,]+)\]/g;
  @$_ = map { 0 + $_ } @$_ for @vertices;
  my $d = @{$vertices[0]};
  my $polytope = new Polytope(VERTICES => [map { [1, @$_] } @vertices], LINEALITY_SPACE => []);
  my $dual = new Polytope(INEQUALITIES => [map { [1, @$_] } @vertices]);
  my $double = new Polytope(INEQUALITIES => [map { [2, @$_] } @vertices]);
  my @corners = points($dual->VERTICES);

  my @centroid = map { "$_" } @{$dual->CENTROID};
  shift @centroid;
  my @roots = grep {
    my $point = $_;
    1 == grep { pairing($point, $_) < 0 } @vertices;
  } points($dual->LATTICE_POINTS);
  my $index = 0;
  for my $corner (@corners) {
    $index = divisor($index, $corner->[$_] - $corners[0][$_]) for 0 .. $d - 1;
  }
  my ($shortest) = sort { $a <=> $b } split " ", $dual->GRAPH->LATTICE_EDGE_LENGTHS;

  my $generators = lattice_automorphisms_smooth_polytope($dual);
  my ($order, $moves_all) = (1, 0);
  if (@$generators) {
    my $action = new group::PermutationAction(GENERATORS => $generators);
    $order = (new group::Group(PERMUTATION_ACTION => $action))->ORDER;
    $moves_all = !grep { $_ } map { @{sum_of(@corners[@$_])} } @{$action->ORBITS};
  }

  my $matroid = new matroid::Matroid(VECTORS => [@vertices]);
  my @parts = sort { $a <=> $b } map { $_->size } @{$matroid->CONNECTED_COMPONENTS};
  my @relations = map { relation($polytope, \@vertices, @$_) } @{$polytope->MINIMAL_NON_FACES};

  print join(" ",
    "n_vertices=" . $dual->N_FACETS,
    "n_facets=" . $polytope->N_FACETS,
    "f_vector=" . list(@{$polytope->F_VECTOR}),
    "betti=" . list(@{$polytope->H_VECTOR}),
    "picard_rank=" . $polytope->H_VECTOR->[1],
    "degree=" . $dual->LATTICE_VOLUME,
    "fano_index=$index",
    "pseudo_index=$shortest",
    "dual_barycentre=" . list(@centroid),
    "kahler_einstein=" . truth(!grep { $_ ne "0" } @centroid),
    "dual_points=" . $dual->N_LATTICE_POINTS,
    "points_of_double=" . $double->N_LATTICE_POINTS,
    "automorphisms=$order",
    "symmetric=" . truth($moves_all),
    "centrally_symmetric=" . closed_under_negation(@vertices),
    "roots=" . @roots,
    "reductive=" . closed_under_negation(@roots),
    "product=" . truth(@parts > 1),
    "vertices_of_factors=" . list(@parts),
    "relations=" . list(sort @relations)), "\n";
}
