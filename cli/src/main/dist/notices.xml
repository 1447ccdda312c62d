<?xml version="1.0" encoding="UTF-8"?>
<!-- Completes the notices of all that the jar bundles. Maven has already unpacked those that the
     dependencies carry. The others are made here, from their holders and the licences' own texts. -->
<project name="notices" default="notices">
  <property name="texts" location="target/licence-texts"/>

  <macrodef name="notice">
    <attribute name="of"/>
    <attribute name="licence"/>
    <attribute name="years"/>
    <attribute name="holder"/>
    <sequential>
      <copy file="${texts}/META-INF/licenses/@{licence}/license.txt.ftl" tofile="${notices}/@{of}/LICENSE"
            encoding="UTF-8">
        <filterchain>
          <replacestring from="$${copyright.years}" to="@{years}"/>
          <replacestring from="$${copyright.holder}" to="@{holder}"/>
          <replacestring from="the $${organizationName}" to="the organizations to which the authors are affiliated"/>
        </filterchain>
      </copy>
    </sequential>
  </macrodef>

  <target name="notices">
    <copy file="../LICENSE" tofile="${notices}/hybrid-precoder/LICENSE"/>
    <!-- For every dependency under this licence that carries no copy of it. -->
    <copy file="${texts}/META-INF/licenses/apache_v2/license.txt" tofile="${notices}/Apache-2.0.txt"/>

    <!-- ojAlgo's notice stands only at the head of its sources. -->
    <copy file="${texts}/org/ojalgo/OjAlgoUtils.java" tofile="${notices}/ojalgo/LICENSE" encoding="UTF-8">
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="\*/.*" replace="" flags="s"/>
          <replaceregex pattern="^(/| )\* ?" replace="" flags="gm"/>
        </tokenfilter>
      </filterchain>
    </copy>
    <!-- Its jar only refers to its licence. -->
    <copy file="${texts}/META-INF/licenses/bsd_2/license.txt.ftl" tofile="${notices}/stax2-api/LICENSE">
      <filterchain>
        <replaceregex pattern="Copyright.*\$\{.*" replace="Copyright (c) 2010-, FasterXML.com"/>
      </filterchain>
    </copy>

    <!-- What the WebAssembly of scs-solver is compiled from. -->
    <notice of="scs-solver/SCS" licence="mit" years="2012" holder="Brendan O'Donoghue"/>
    <notice of="scs-solver/AMD" licence="bsd_3" years="1996-2015"
            holder="Timothy A. Davis, Patrick R. Amestoy, and Iain S. Duff. All Rights Reserved."/>
    <concat destfile="${notices}/scs-solver/QDLDL/LICENSE">
      <header>QDLDL, by Paul Goulart, Bartolomeo Stellato and Goran Banjac${line.separator}</header>
      <fileset file="${notices}/Apache-2.0.txt"/>
    </concat>
    <notice of="scs-solver/Emscripten" licence="mit" years="2010-2014" holder="Emscripten authors"/>
    <notice of="scs-solver/musl" licence="mit" years="2005-2020" holder="Rich Felker, et al."/>
    <!-- This one is there if the build could fetch the package. -->
    <move todir="${notices}/scs-solver" flatten="true" failonerror="false" quiet="true">
      <fileset dir="${notices}" includes="*scs*/**/wasm/LICENSE"/>
    </move>
    <delete includeemptydirs="true">
      <fileset dir="${notices}" includes="sdp-backend-scs*/**"/>
      <!-- Dependencies that carry no notice leave an empty folder. -->
      <dirset dir="${notices}" includes="*"/>
    </delete>
  </target>
</project>
