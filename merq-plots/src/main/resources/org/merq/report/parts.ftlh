<#macro text words><#list words?split("\x0001") as part><#if part?is_even_item><code>${part}</code><#else>${part}</#if></#list></#macro>
<#macro links codes><#list codes as code><a href="#warning-${code}">${code}</a><#sep>, </#list></#macro>
<#macro head title>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${styles?no_esc}</style>
</head>
</#macro>
<#macro table data>
<#-- Lists of places have cells to sort by; tables of figures have an order of their own. -->
<#local list = data.label == "Faults" || data.label == "Sequences">
<div class="scroll<#if list> long</#if>" role="region" aria-label="${data.label}" tabindex="0">
<table<#if list && (data.rows?size > 1)> class="sortable"</#if>>
<thead><tr>
<#list data.columns as column>
<th scope="col"<#if column.style == "number"> class="number"</#if>>${column.title}</th>
</#list>
</tr></thead>
<tbody>
<#list data.rows as row>
<tr><#list row as cell><#local style = (data.columns[cell?index].style + " " + cell.style)?trim><td<#if style != ""> class="${style}"</#if><#if cell.order != ""> data-order="${cell.order}"</#if>>${cell.text}</td></#list></tr>
</#list>
</tbody>
</table>
</div>
<#if data.note != ""><p class="note"><@text data.note/></p></#if>
</#macro>
<#macro still data>
<div class="still">
<svg viewBox="0 -400 400 400" preserveAspectRatio="none" role="img" aria-label="${data.title}">
<g transform="scale(1,-1)">
<#list data.stackable?then(data.series?reverse, data.series) as series>
<#if series.style == "area"><polygon points="0,0 ${series.outline} 400,0" fill="${series.colour}"/>
<#else><polyline points="${series.outline}" fill="none" stroke="${series.colour}"/>
</#if>
</#list>
<#local floor = 0>
<#list data.series?filter(series -> !series.values?starts_with(",")) as series>
<#local height = (400 * series.values?keep_before(",")?number / data.limits.stackedYMax)?ceiling>
<#if (height > 0)><path d="M0,${floor}h5v${height}h-5z" fill="${series.colour}"/></#if>
<#local floor += height>
</#list>
<#list data.marks as mark><path d="M${(400 * mark.multiplicity / data.limits.xMax)?round},0v400" stroke="#566373" stroke-dasharray="3 3"/></#list>
</g>
</svg>
<p class="note">Across, times seen in the reads: 0 to ${data.limits.xMax?round}<#list data.marks as mark>, ${mark.label} at ${mark.multiplicity?round}</#list>.
Up, distinct k-mers: 0 to ${data.limits.stackedYMax?round}.
<#list data.series as series><span><b style="color: ${series.colour}">■</b> ${series.name}</span> </#list></p>
</div>
</#macro>
<#macro graphs all>
<div class="figures">
<#list all as data>
<figure class="graph" data-x="${data.x}" data-x-max="${data.limits.xMax}"
  data-stacked-max="${data.limits.stackedYMax}"
  data-unstacked-max="${data.stackable?then(data.limits.unstackedYMax, data.limits.stackedYMax)}">
<h3>${data.title}</h3>
<div class="controls">
<#if data.stackable><label><input type="checkbox" role="switch" checked autocomplete="off"> Stacked</label></#if>
<button type="button" data-pan="-0.25" aria-label="Pan left">‹</button>
<button type="button" data-pan="0.25" aria-label="Pan right">›</button>
<button type="button" data-zoom="0.5" aria-label="Zoom in">+</button>
<button type="button" data-zoom="2" aria-label="Zoom out">−</button>
<button type="button" class="reset">Reset</button>
<button type="button" data-save="svg" aria-label="Save as SVG">↓ SVG</button>
<button type="button" data-save="png" aria-label="Save as PNG">↓ PNG</button>
</div>
<div class="canvas" role="group" aria-label="${data.title}"><@still data/></div>
<#list data.series as series>
<data class="series" data-name="${series.name}" data-colour="${series.colour}" data-style="${series.style}" value="${series.values}"></data>
</#list>
<#list data.marks as mark>
<data class="mark" data-name="${mark.label}" value="${mark.multiplicity}"></data>
</#list>
<figcaption><@text data.reading/></figcaption>
</figure>
</#list>
</div>
</#macro>
<#macro pictures all>
<#list all>
<div class="figures">
<#items as picture>
<figure>
<h3>${picture.title}</h3>
<div class="controls"><button type="button" data-save="png" aria-label="Save as PNG">↓ PNG</button></div>
<img alt="${picture.title}" src="data:image/png;base64,${picture.base64}">
<figcaption><@text picture.reading/></figcaption>
</figure>
</#items>
</div>
</#list>
</#macro>
<#macro blocks all>
<#list all as block>
<#if block.kind == "text"><p><@text block.content/></p>
<#elseif block.kind == "table"><@table block.content/>
<#elseif block.kind == "graphs"><@graphs block.content/>
<#else><@pictures block.content/>
</#if>
</#list>
</#macro>
<#macro card verdict named>
<article class="card ${(verdict.badge == "")?then("plain", verdict.grade)}<#if verdict.doubts?has_content> doubted</#if>">
<h3><a href="#${verdict.section}">${verdict.topic}</a><#if verdict.badge != ""><span class="badge">${verdict.badge}</span></#if></h3>
<ul>
<#list verdict.scores as score>
<li<#if verdict.badge != ""> class="${score.grade}"</#if>><b>${score.value}</b><#if named><span>${score.name}</span></#if></li>
</#list>
</ul>
<#if verdict.doubts?has_content><p class="doubt">In doubt: <@links verdict.doubts/></p></#if>
<p><@text verdict.explanation/></p>
<#if verdict.nextStep != ""><p class="next"><strong>Next:</strong> <@text verdict.nextStep/></p></#if>
</article>
</#macro>
<#macro changes cards doubted>
<div class="cards">
<#list cards as card>
<article class="card changes<#if doubted> doubted</#if>">
<h3>${card.title}</h3>
<p class="note">against ${card.baseline}</p>
<#list card.better><div class="good"><b>Better</b><#items as line><p>${line}</p></#items></div></#list>
<#list card.worse><div class="poor"><b>Worse</b><#items as line><p>${line}</p></#items></div></#list>
<#if !card.better?has_content && !card.worse?has_content><p>No figure is clearly better or worse.</p></#if>
<#if card.kmers != ""><p class="note">${card.kmers}</p></#if>
</article>
</#list>
</div>
</#macro>
