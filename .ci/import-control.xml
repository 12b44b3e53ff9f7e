<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
    "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- The layers of docs/architecture.md. An import of the project that no line allows is an error. -->
<import-control pkg="sfp">
  <!-- Everyone may use libraries and the values of floor 0. -->
  <allow pkg="(?!sfp\b).*" regex="true"/>
  <allow class="sfp\.(Answer|Estimate|Format|Fraction|InputFormat|Polytope|PrimitiveRelation|Progress|Pruning|Question|SfpException|Shard|Stability)(\..*)?" regex="true"/>

  <!-- Floor 4: the entry points use all below. -->
  <allow pkg="sfp\.internal(?!\.cli|\.ledger).*" regex="true" local-only="true"/>

  <!-- The values use no internals, except that an ID checks its rank and reads names. -->
  <file name="PolytopeId|IdRange" regex="true">
    <allow pkg="sfp\.internal\.(index|names)" regex="true"/>
    <allow class="sfp.internal.lookup.NameLookup"/>
    <disallow pkg="sfp.internal"/>
  </file>
  <file name="Answer|Estimate|Format|Fraction|Identification|InputFormat|Polytope|PrimitiveRelation|Progress|Pruning|Question|SfpException|Shard|Stability|Verification" regex="true">
    <disallow pkg="sfp.internal"/>
  </file>

  <subpackage name="internal">
    <allow class="sfp\.internal\.(Interrupts|OrderedPool|Reasons)(\..*)?" regex="true"/>

    <!-- Floor 5 -->
    <subpackage name="cli">
      <allow pkg="sfp" exact-match="true"/>
      <allow class="sfp\.[A-Z].*" regex="true"/>
      <allow pkg="sfp.internal.cli"/>
      <disallow pkg="sfp.internal"/>
    </subpackage>
    <subpackage name="serve">
      <allow class="sfp\.[A-Z].*" regex="true"/>
      <disallow pkg="sfp.internal"/>
    </subpackage>
    <subpackage name="ledger">
      <disallow pkg="sfp.internal.cli"/>
      <allow pkg="sfp"/>
    </subpackage>

    <!-- Floor 3: each uses all lower floors, and of its own only what is named. -->
    <subpackage name="verify">
      <allow pkg="sfp\.internal\.(closure|run|sink|source|pipeline|query|verify)" regex="true"/>
      <allow pkg="sfp\.internal\.(lookup|index|names|parallel|search|invariant|read|output|lattice)" regex="true"/>
      <allow class="sfp\.(IdRange|PolytopeId|Verification)(\..*)?" regex="true"/>
    </subpackage>
    <subpackage name="job">
      <allow pkg="sfp\.internal\.(run|sink|source|pipeline|query)" regex="true"/>
      <allow pkg="sfp\.internal\.(estimate|index|search|output)" regex="true"/>
    </subpackage>
    <subpackage name="run">
      <allow pkg="sfp\.internal\.(sink|source|pipeline|query)" regex="true"/>
      <allow pkg="sfp\.internal\.(index|parallel|search|invariant|closure|output|lattice)" regex="true"/>
    </subpackage>
    <subpackage name="sink">
      <allow pkg="sfp\.internal\.(pipeline|query|lookup|read|output|lattice)" regex="true"/>
      <allow class="sfp\.(Identification|PolytopeId)" regex="true"/>
    </subpackage>
    <subpackage name="source">
      <allow pkg="sfp\.internal\.(pipeline|lookup|index|parallel|search|reference|read|lattice)" regex="true"/>
      <allow class="sfp\.(IdRange|PolytopeId)" regex="true"/>
    </subpackage>
    <subpackage name="pipeline">
      <allow pkg="sfp\.internal\.(query|lookup|index|search|read|lattice)" regex="true"/>
    </subpackage>
    <subpackage name="query">
      <allow pkg="sfp\.internal\.(lookup|index|names|invariant)" regex="true"/>
      <allow class="sfp\.(IdRange|PolytopeId)" regex="true"/>
    </subpackage>

    <!-- Floor 2 -->
    <subpackage name="draw">
      <allow pkg="sfp\.internal\.(lookup|names|invariant|lattice)" regex="true"/>
      <allow class="sfp.PolytopeId"/>
    </subpackage>
    <subpackage name="estimate">
      <allow pkg="sfp\.internal\.(index|parallel|search)" regex="true"/>
    </subpackage>
    <subpackage name="lookup">
      <allow pkg="sfp\.internal\.(build|index|names|parallel|search|invariant|read|lattice)" regex="true"/>
      <allow class="sfp\.(Identification|PolytopeId)" regex="true"/>
    </subpackage>
    <subpackage name="build">
      <allow pkg="sfp\.internal\.(names|invariant)" regex="true"/>
    </subpackage>
    <subpackage name="index">
      <allow pkg="sfp.internal.search"/>
    </subpackage>

    <!-- Floor 1. The oracles, lattice and reference, have no line: they use only floor 0. -->
    <subpackage name="parallel">
      <allow pkg="sfp.internal.search"/>
    </subpackage>
    <subpackage name="search">
      <disallow pkg="java\.(io|nio|util\.concurrent)" regex="true"/>
      <disallow class="sfp\.internal\.(Interrupts|OrderedPool)" regex="true"/>
      <allow pkg="sfp\.internal\.(search|audit|lattice)" regex="true"/>
    </subpackage>
    <subpackage name="audit">
      <allow pkg="sfp\.internal\.(audit|lattice)" regex="true"/>
    </subpackage>
    <subpackage name="invariant">
      <disallow pkg="java\.(io|nio)" regex="true"/>
      <allow pkg="sfp\.internal\.(invariant|lattice)" regex="true"/>
    </subpackage>
    <subpackage name="read">
      <allow pkg="sfp\.internal\.(read|lattice)" regex="true"/>
    </subpackage>
    <subpackage name="output">
      <allow pkg="sfp.internal.lattice"/>
    </subpackage>
    <subpackage name="closure">
      <allow pkg="sfp\.internal\.(closure|lattice|output)" regex="true"/>
    </subpackage>
  </subpackage>
</import-control>
