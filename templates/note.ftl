[#--
  The explanatory note of one variant.

  course     the settings
  variant    the variant's number
  student    name and group, if exactly one student of the roster has this variant
  structure  the solved assignment; see structure/section.ftl
--]
[#include "common.ftl"]

{.name} Пояснительная записка. Вариант [=variant]

[#include "title-page.ftl"]

{.contents} Содержание

[#include "structure/section.ftl"]

[#include "sources.ftl"]
