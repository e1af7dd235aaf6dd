<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="singleSymbol">
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="1">
        <layer class="SimpleLine" enabled="1">
          <prop k="line_color" v="90,45,20,255"/>
          <prop k="line_width" v="0.22"/>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="label" fontWeight="50" fontSizeUnit="Point" fontSize="8" textColor="60,25,10,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.5" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.8"/>
      </text-style>
      <placement placement="2" placementFlags="1" priority="5"/>
      <rendering drawLabels="1" minFeatureSize="10" obstacle="0"/>
    </settings>
  </labeling>
</qgis>
