<#macro table data label sortable=true long=false>
<div class="scroll<#if long> long</#if>" role="region" aria-label="${label}" tabindex="0">
<table<#if sortable && (data.rows?size > 1)> class="sortable"</#if>>
<thead><tr>
<#list data.columns as column>
<th scope="col"<#if column.numeric> class="number"</#if><#if column.meaning != ""> title="${column.meaning}"</#if>>${column.title}</th>
</#list>
</tr></thead>
<tbody>
<#list data.rows as row>
<tr><#list row as cell><td<#if data.columns[cell?index].numeric> class="number"</#if><#if cell.order != ""> data-order="${cell.order}"</#if>>${cell.text}</td></#list></tr>
</#list>
</tbody>
</table>
</div>
<#if data.note != ""><p class="note">${data.note}</p></#if>
</#macro>
<#macro glossary data>
<details>
<summary>What the columns mean</summary>
<dl>
<#list data.columns as column>
<#if column.meaning != ""><dt>${column.title}</dt><dd>${column.meaning}</dd></#if>
</#list>
</dl>
</details>
</#macro>
<#macro graph data>
<figure class="graph" data-x="${data.x}" data-x-max="${data.limits.xMax}"
  data-stacked-max="${data.limits.stackedYMax}"
  data-unstacked-max="${data.stackable?then(data.limits.unstackedYMax, data.limits.stackedYMax)}">
<h3>${data.title}</h3>
<div class="controls">
<#if data.stackable><label><input type="checkbox" role="switch" checked autocomplete="off"> Stacked</label></#if>
<button type="button" data-zoom="0.5" aria-label="Zoom in">+</button>
<button type="button" data-zoom="2" aria-label="Zoom out">−</button>
<button type="button" class="reset">Reset</button>
</div>
<div class="canvas" role="img" aria-label="${data.title}"><noscript>This plot needs JavaScript; the folder plots/ has it as an image.</noscript></div>
<#list data.series as series>
<data class="series" data-name="${series.name}" data-colour="${series.colour}" data-style="${series.style}" value="${series.values}"></data>
</#list>
<#list data.marks as mark>
<data class="mark" data-name="${mark.label}" value="${mark.multiplicity}"></data>
</#list>
<figcaption>${data.reading}</figcaption>
</figure>
</#macro>
<#macro images pictures>
<#list pictures>
<div class="figures">
<#items as picture>
<figure>
<h3>${picture.title}</h3>
<img alt="${picture.title}" src="data:image/png;base64,${picture.base64}">
<figcaption>${picture.reading}</figcaption>
</figure>
</#items>
</div>
</#list>
</#macro>
