<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>derived_lines</Name>
    <UserStyle>
      <Name>derived_lines</Name>
      <FeatureTypeStyle>
        <Rule>
          <Title>Derived line</Title>
          <LineSymbolizer>
            <Stroke>
              <CssParameter name="stroke">#00795a</CssParameter>
              <CssParameter name="stroke-width">2</CssParameter>
            </Stroke>
          </LineSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
