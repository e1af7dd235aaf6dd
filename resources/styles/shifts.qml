<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="categorizedSymbol" attr="over_error">
    <categories>
      <category symbol="0" value="0" label="Within the permitted error" render="true"/>
      <category symbol="1" value="1" label="Over the permitted error" render="true"/>
    </categories>
    <symbols>
      <symbol name="0" type="line" alpha="1">
        <layer class="SimpleLine" enabled="1"><prop k="line_color" v="20,90,160,255"/><prop k="line_width" v="0.5"/></layer>
        <layer class="MarkerLine" enabled="1"><prop k="placement" v="lastvertex"/><prop k="rotate" v="1"/>
          <symbol name="@0@1" type="marker" alpha="1"><layer class="SimpleMarker" enabled="1"><prop k="name" v="filled_arrowhead"/><prop k="color" v="20,90,160,255"/><prop k="outline_style" v="no"/><prop k="size" v="5"/></layer></symbol>
        </layer>
      </symbol>
      <symbol name="1" type="line" alpha="1">
        <layer class="SimpleLine" enabled="1"><prop k="line_color" v="210,0,0,255"/><prop k="line_width" v="0.7"/></layer>
        <layer class="MarkerLine" enabled="1"><prop k="placement" v="lastvertex"/><prop k="rotate" v="1"/>
          <symbol name="@1@1" type="marker" alpha="1"><layer class="SimpleMarker" enabled="1"><prop k="name" v="filled_arrowhead"/><prop k="color" v="210,0,0,255"/><prop k="outline_style" v="no"/><prop k="size" v="6"/></layer></symbol>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="concat(point || ': ', format_number(shift, 3))" isExpression="1" fontSizeUnit="Point" fontSize="9" textColor="20,60,110,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1"/>
      </text-style>
      <placement placement="0" dist="3" distUnits="MM" priority="8" geometryGeneratorEnabled="1" geometryGeneratorType="PointGeometry" geometryGenerator="end_point($geometry)"/>
      <rendering drawLabels="1"/>
    </settings>
  </labeling>
</qgis>
