<?xml version="1.0" encoding="UTF-8"?>
<!-- The release archive: the launchers, the jars, the manual and the Javadoc. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>release</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/release/lib</directory>
      <outputDirectory>lib</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/reports/apidocs</directory>
      <outputDirectory>javadoc</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../scripts</directory>
      <outputDirectory>scripts</outputDirectory>
      <fileMode>0755</fileMode>
      <includes>
        <include>sfp</include>
        <include>sfp-slurm</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>CITATION.cff</include>
        <include>CONTRIBUTING.md</include>
        <include>README.md</include>
        <include>scripts/jit.options</include>
        <include>scripts/lib/child.sh</include>
        <include>docs/**</include>
        <include>results/**</include>
      </includes>
      <excludes>
        <exclude>results/*.marks</exclude>
        <exclude>results/**/.*</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
