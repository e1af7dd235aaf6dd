<qgis version="3.22.0" styleCategories="Symbology">
  <renderer-v2 type="categorizedSymbol" attr="severity">
    <categories>
      <category symbol="0" value="error" label="Errors" render="true"/>
      <category symbol="1" value="warning" label="Warnings" render="true"/>
    </categories>
    <symbols>
      <symbol name="0" type="fill" alpha="1" clip_to_extent="1"><layer class="SimpleFill" enabled="1"><prop k="color" v="150,0,170,110"/><prop k="outline_color" v="150,0,170,255"/><prop k="outline_width" v="0.7"/><prop k="joinstyle" v="round"/></layer></symbol>
      <symbol name="1" type="fill" alpha="1" clip_to_extent="1"><layer class="SimpleFill" enabled="1"><prop k="color" v="255,190,0,110"/><prop k="outline_color" v="240,160,0,255"/><prop k="outline_width" v="0.7"/><prop k="joinstyle" v="round"/></layer></symbol>
    </symbols>
  </renderer-v2>
</qgis>
