<?xml version="1.0" encoding="UTF-8"?>
<!--
  Copies the parts of the GeoTools bundle that Osnowa uses into a jar of the same name. What is named here has its
  licence in src/release/licenses. The tests run against this jar.
-->
<project default="trim">
  <uptodate property="trimmed" targetfile="${geotools.jar}">
    <srcresources>
      <file file="${org.datasyslab:geotools-wrapper:jar}"/>
      <fileset dir="src/build"/>
    </srcresources>
  </uptodate>

  <target name="trim" unless="trimmed">
    <property name="bundle" value="${org.datasyslab:geotools-wrapper:jar}"/>
    <property name="own" location="${project.build.directory}/geotools"/>
    <unzip src="${bundle}" dest="${own}">
      <patternset>
        <include name="META-INF/services/org.geotools.*"/>
        <include name="META-INF/services/javax.measure.*"/>
        <include name="META-INF/services/tech.units.*"/>
        <include name="META-INF/services/java.sql.Driver"/>
        <include name="META-INF/services/it.geosolutions.imageio.compression.*"/>
        <exclude name="**/*.coverage.*"/>
        <exclude name="**/*.process.*"/>
      </patternset>
    </unzip>
    <!-- These providers need Java Advanced Imaging. -->
    <replaceregexp match="^.*(\.process\.|\.coverage\.|Interpolation|WarpTransform).*$" replace="" byline="true">
      <fileset dir="${own}"/>
    </replaceregexp>
    <javac srcdir="src/build" destdir="${own}" classpath="${bundle}" release="17" includeantruntime="false" fork="true"/>
    <delete file="${geotools.jar}"/>
    <jar destfile="${geotools.jar}">
      <manifest>
        <!-- The TIFF reader refuses to start without a vendor and a version. -->
        <attribute name="Implementation-Vendor" value="GeoTools, bundled by Apache Sedona"/>
        <attribute name="Implementation-Version" value="${geotools.version}"/>
        <attribute name="Specification-Title" value="Parts of the GeoTools bundle"/>
      </manifest>
      <fileset dir="${own}"/>
      <zipfileset src="${bundle}">
        <include name="org/geotools/"/>
        <exclude name="org/geotools/process/"/>
        <exclude name="org/geotools/image/"/>
        <exclude name="org/geotools/gce/"/>
        <include name="org/hsqldb/"/>
        <include name="META-INF/h*_lic.txt"/>
        <include name="it/geosolutions/imageio/"/>
        <exclude name="it/geosolutions/imageio/utilities/ImageIOUtilities*"/>
        <exclude name="it/geosolutions/imageio/plugins/arcgrid/"/>
        <include name="it/geosolutions/imageioimpl/plugins/tiff/"/>
        <exclude name="**/gdal/GDALMetadataParser.class"/>
        <include name="it/geosolutions/io/"/>
        <include name="com/sun/media/imageioimpl/common/"/>
        <include name="io/airlift/"/>
        <include name="au/com/objectix/"/>
        <include name="org/ejml/"/>
        <include name="pabeles/"/>
        <include name="com/google/common/"/>
        <include name="com/google/re2j/"/>
        <include name="org/slf4j/"/>
        <include name="javax/measure/"/>
        <include name="tech/"/>
        <include name="si/uom/"/>
        <include name="systems/uom/"/>
        <include name="jakarta/inject/"/>
      </zipfileset>
    </jar>
  </target>
</project>
