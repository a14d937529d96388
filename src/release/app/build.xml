<?xml version="1.0" encoding="UTF-8"?>
<!-- Links a runtime of the Java that runs Maven, and packages Osnowa with it for this operating system. -->
<project default="package" xmlns:if="ant:if">
  <target name="package">
    <property name="here" location="src/release/app"/>
    <property name="work" location="${project.build.directory}/app"/>
    <property file="launcher.properties" prefix="options"/>
    <condition property="windows"><os family="windows"/></condition>
    <condition property="mac"><os family="mac"/></condition>
    <condition property="linux"><os name="Linux"/></condition>
    <property if:set="windows" name="app.type" value="msi"/>
    <property if:set="mac" name="app.type" value="dmg"/>
    <property name="app.type" value="deb"/>
    <!-- A bare folder has no menu entry or associations, and jpackage refuses their options. -->
    <condition property="installer"><not><equals arg1="${app.type}" arg2="app-image"/></not></condition>
    <condition property="linux.installer"><and><isset property="linux"/><isset property="installer"/></and></condition>
    <condition property="windows.installer"><and><isset property="windows"/><isset property="installer"/></and></condition>
    <!-- macOS refuses a version that begins with 0. -->
    <property if:set="mac" name="app.version" value="1.0.0"/>
    <property name="app.version" value="${project.version}"/>

    <delete dir="${work}"/>
    <copy todir="${work}/input">
      <fileset dir="${project.build.directory}" includes="osnowa.jar lib/"/>
      <fileset dir="." includes="README.md LICENSE data/ docs/ styles/ plugins/README.md"/>
      <fileset dir="src/release" includes="licenses/"/>
    </copy>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules java.se,jdk.charsets,jdk.unsupported,jdk.crypto.ec,jdk.localedata,jdk.zipfs"/>
      <arg line="--include-locales en,pl --no-header-files --no-man-pages --strip-java-debug-attributes --output"/>
      <arg file="${work}/runtime"/>
    </exec>
    <!-- The archive of Java's own classes, which an installed Java brings and a linked one lacks. -->
    <exec executable="${work}/runtime/bin/java" outputproperty="ignored" failonerror="true">
      <arg value="-Xshare:dump"/>
    </exec>
    <echo file="${work}/osnowa-cli.properties">java-options=${options.always} ${options.command} -Dosnowa.home=$$APPDIR
win-console=true
win-shortcut=false
win-menu=false
linux-shortcut=false
</echo>
    <exec executable="${java.home}/bin/jpackage" dir="${here}" failonerror="true">
      <arg line="--name Osnowa --vendor Osnowa --main-jar osnowa.jar --type ${app.type} --app-version ${app.version}"/>
      <arg line="--description 'Control networks and map sheets' --resource-dir ."/>
      <arg if:set="installer" line="--file-associations gpkg.properties --file-associations gkf.properties"/>
      <arg if:set="installer" line="--file-associations gsi.properties --file-associations rw5.properties"/>
      <arg value="--java-options"/>
      <arg value="${options.always} ${options.window} -Dosnowa.home=$$APPDIR"/>
      <arg value="--add-launcher"/>
      <arg value="osnowa-cli=${work}/osnowa-cli.properties"/>
      <arg value="--input"/>
      <arg file="${work}/input"/>
      <arg value="--runtime-image"/>
      <arg file="${work}/runtime"/>
      <arg value="--dest"/>
      <arg file="${work}"/>
      <arg if:set="linux.installer" line="--linux-shortcut --linux-menu-group Science;Geoscience; --linux-app-category science"/>
      <arg if:set="windows.installer" line="--win-menu --win-menu-group Osnowa"/>
    </exec>
  </target>
</project>
