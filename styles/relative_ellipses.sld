<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc" version="1.0.0">
  <NamedLayer>
    <Name>relative_ellipses</Name>
    <UserStyle>
      <Name>relative_ellipses</Name>
      <FeatureTypeStyle>
        <Rule>
          <Title>Relative ellipse</Title>
          <PolygonSymbolizer>
            <Fill>
              <CssParameter name="fill">#7fd1b9</CssParameter>
              <CssParameter name="fill-opacity">0.35</CssParameter>
            </Fill>
            <Stroke>
              <CssParameter name="stroke">#00795a</CssParameter>
              <CssParameter name="stroke-width">1.2</CssParameter>
            </Stroke>
          </PolygonSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
