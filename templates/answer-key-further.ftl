[#--
  One table of the answer key for a further assignment. Many quantities take several tables.

  course   the settings
  name     the assignment's; title is that of its section
  leading  whether this is its first table
  first    whether this is the table's first batch
  columns  each has a quantity's name, symbol and unit
  rows     each has variant, and values in the order of the columns; one may be missing
--]
[#if first && leading]
  # {.unnumbered} [=title]
[/#if]

[#if first]
  {.plain} В форме для ответов и в электронных таблицах эти величины называются так:\
  [#list columns as column]$[=column.symbol]$ – [=name].[=column.name][#sep];\
  [/#list].
[/#if]

{.caption} [=title][#if !(first && leading)], продолжение[/#if]

{.continued} [=title], продолжение

| Вариант |[#list columns as column] $[=column.symbol]$[#if column.unit?has_content], [=column.unit][/#if] |[/#list]
|:-:|[#list columns as column]:-:|[/#list]
[#list rows as row]
  | [=row.variant] |[#list columns as column] [#if row.values[column?index]??]$[=row.values[column?index].value]$[#else]–[/#if] |[/#list]
[/#list]
