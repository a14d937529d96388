org.osnowa.tool.builtin.AdjustTool
org.osnowa.tool.builtin.ConvertTool
org.osnowa.tool.builtin.RenderTool
