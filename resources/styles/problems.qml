<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="categorizedSymbol" attr="severity" symbollevels="1">
    <categories>
      <category symbol="0" value="error" label="Errors" render="true"/>
      <category symbol="1" value="warning" label="Warnings" render="true"/>
    </categories>
    <symbols>
      <symbol name="0" type="marker" alpha="1"><layer class="SimpleMarker" enabled="1" pass="1"><prop k="name" v="circle"/><prop k="color" v="210,0,0,255"/><prop k="outline_color" v="255,255,255,255"/><prop k="outline_width" v="0.4"/><prop k="size" v="3.4"/></layer></symbol>
      <symbol name="1" type="marker" alpha="1"><layer class="SimpleMarker" enabled="1" pass="0"><prop k="name" v="triangle"/><prop k="color" v="255,190,0,255"/><prop k="outline_color" v="90,60,0,255"/><prop k="outline_width" v="0.2"/><prop k="size" v="3"/></layer></symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="area" isExpression="1" fontWeight="50" fontSizeUnit="Point" fontSize="8" textColor="60,20,20,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="1"/>
      </text-style>
      <placement placement="0" dist="2" distUnits="MM" priority="8"/>
      <rendering drawLabels="1" scaleVisibility="1" scaleMin="0" scaleMax="10000"/>
    </settings>
  </labeling>
</qgis>
