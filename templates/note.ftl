[#--
  The explanatory note of one variant.

  course       the settings
  variant      the variant's number
  student      name and group, if exactly one student of the roster has this variant
  assignments  each has a name and a text, which runs assignments/NAME.ftl
  structure    the manual's assignment, solved, if the variant has it; see structure/section.ftl
--]
[#include "common.ftl"]

{.name} Пояснительная записка. Вариант [=variant]

[#include "title-page.ftl"]

{.contents} Содержание

[#list assignments as assignment]
  [@assignment.text/]

[/#list]

[#include "sources.ftl"]
