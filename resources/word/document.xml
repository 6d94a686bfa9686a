<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
    xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
    xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture">
  <w:body>%1<w:sectPr>
    <w:footerReference w:type="default" r:id="part1"/>
    <w:pgSz w:w="%2" w:h="%3"/>
    <w:pgMar w:top="900" w:right="%4" w:bottom="1100" w:left="%4" w:header="500" w:footer="500" w:gutter="0"/>
  </w:sectPr></w:body>
</w:document>
