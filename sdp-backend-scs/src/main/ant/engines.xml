<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts the SCS engines that this machine can provide beside the classes. Neither is required:
     a step that fails leaves its reason in a text file, which `precoder solvers` shows. -->
<project name="engines" default="engines" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="package" location="target/classes/org/hybridprecoder/backend/scs/internal"/>

  <target name="engines" depends="webassembly, binding"/>

  <target name="webassembly">
    <property name="npm.folder" location="target/npm"/>
    <property name="dist" location="${npm.folder}/node_modules/scs-solver"/>
    <condition property="npm" value="npm.cmd" else="npm">
      <os family="windows"/>
    </condition>
    <available file="${dist}/dist/scs.wasm" property="fetched"/>
    <copy todir="${npm.folder}">
      <fileset dir="src/main/npm"/>
    </copy>
    <exec unless:set="fetched" executable="${npm}" dir="${npm.folder}" timeout="120000"
          failifexecutionfails="false" failonerror="false" output="${npm.folder}/npm.log">
      <arg line="ci --ignore-scripts --no-audit --no-fund --fetch-retries=1"/>
    </exec>
    <available file="${dist}/dist/scs.wasm" property="wasm"/>
    <copy if:set="wasm" todir="${package}/wasm" flatten="true">
      <fileset dir="${dist}" includes="dist/scs.js dist/scs.wasm LICENSE"/>
    </copy>
  </target>

  <!-- Compiles our JavaCPP binding against the installed header; SCS itself is only linked. -->
  <target name="binding">
    <condition property="wanted">
      <isfalse value="${scs.native.skip}"/>
    </condition>
    <delete>
      <fileset dir="${package}" includes="**/*jniScsLibrary.* binding-failed.txt linked-version.txt"/>
    </delete>
    <java if:set="wanted" classname="org.bytedeco.javacpp.tools.Builder" classpath="${classpath}"
          fork="true" output="target/binding.log">
      <arg value="-classpath"/>
      <arg file="target/classes"/>
      <arg value="-Dplatform.includepath=${scs.prefix}/include${path.separator}${basedir}/src/main/cpp"/>
      <arg value="-Dplatform.linkpath=${scs.prefix}/lib${path.separator}${scs.prefix}/lib64"/>
      <arg value="org.hybridprecoder.backend.scs.internal.ScsLibrary"/>
    </java>
    <java if:set="wanted" classname="org.hybridprecoder.backend.scs.internal.LibraryCheck"
          classpath="${classpath}" fork="true" output="target/binding.log" append="true">
      <arg file="${package}/linked-version.txt"/>
    </java>
    <condition property="failed">
      <and>
        <isset property="wanted"/>
        <not>
          <available file="${package}/linked-version.txt"/>
        </not>
      </and>
    </condition>
    <echo if:set="failed" file="${package}/binding-failed.txt">the binding to SCS in ${scs.prefix} did not compile or load; it needs scs.h and libscsdir there, and a C++ compiler (see sdp-backend-scs/target/binding.log)</echo>
    <echo if:set="failed" level="warning">The binding to SCS in ${scs.prefix} did not compile or load; see target/binding.log</echo>
  </target>
</project>
