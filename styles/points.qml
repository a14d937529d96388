<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="RuleRenderer" symbollevels="0">
    <rules key="points">
      <rule key="points-0" filter="role = 'fixed'" label="Fixed point" symbol="0"/>
      <rule key="points-3" filter="role = 'weighted'" label="Weighted point" symbol="3"/>
      <rule key="points-2" filter="role = 'datum'" label="Datum point" symbol="2"/>
      <rule key="points-1" filter="ELSE" label="New point" symbol="1"/>
    </rules>
    <symbols>
      <symbol name="0" type="marker" alpha="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option name="name" type="QString" value="equilateral_triangle"/>
            <Option name="color" type="QString" value="31,41,55,255"/>
            <Option name="size" type="QString" value="14"/>
            <Option name="size_unit" type="QString" value="Pixel"/>
            <Option name="outline_color" type="QString" value="255,255,255,255"/>
            <Option name="outline_width" type="QString" value="1"/>
            <Option name="outline_width_unit" type="QString" value="Pixel"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="marker" alpha="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option name="name" type="QString" value="equilateral_triangle"/>
            <Option name="color" type="QString" value="0,90,143,255"/>
            <Option name="size" type="QString" value="14"/>
            <Option name="size_unit" type="QString" value="Pixel"/>
            <Option name="outline_color" type="QString" value="255,255,255,255"/>
            <Option name="outline_width" type="QString" value="1"/>
            <Option name="outline_width_unit" type="QString" value="Pixel"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option name="name" type="QString" value="square"/>
            <Option name="color" type="QString" value="0,90,143,255"/>
            <Option name="size" type="QString" value="8"/>
            <Option name="size_unit" type="QString" value="Pixel"/>
            <Option name="outline_color" type="QString" value="255,255,255,255"/>
            <Option name="outline_width" type="QString" value="1"/>
            <Option name="outline_width_unit" type="QString" value="Pixel"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1">
        <layer class="SimpleMarker" enabled="1" pass="0">
          <Option type="Map">
            <Option name="name" type="QString" value="circle"/>
            <Option name="color" type="QString" value="255,255,255,255"/>
            <Option name="size" type="QString" value="7"/>
            <Option name="size_unit" type="QString" value="Pixel"/>
            <Option name="outline_color" type="QString" value="107,114,128,255"/>
            <Option name="outline_width" type="QString" value="1.5"/>
            <Option name="outline_width_unit" type="QString" value="Pixel"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fontWeight="50" fieldName="id" isExpression="0" fontSize="12" fontSizeUnit="Pixel" textColor="17,24,39,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="1.5" bufferSizeUnits="Pixel" bufferColor="255,255,255,255" bufferOpacity="1"/>
      </text-style>
      <placement priority="5" placement="0" dist="7" distUnits="Pixel"/>
      <rendering drawLabels="1" obstacle="0"/>
    </settings>
  </labeling>
</qgis>
