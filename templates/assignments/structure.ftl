[#--
  The manual's assignment. Its parts are in structure/ and methods/.
--]
[#if part == "sheet"]
  [#include "../structure/sheet.ftl"]
[#else]
  [#assign structure = solution]
  [#include "../structure/section.ftl"]
[/#if]
