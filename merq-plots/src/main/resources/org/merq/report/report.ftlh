<@head names?join(", ") + " · merq report"/>
<body>
<header>
<p class="kicker">merq · assembly evaluation</p>
<h1>${names?join(", ")}</h1>
<p>Compared with the reads' ${summary.k}-mers.<#if genome??> Genome: ${genome}.</#if> ${relation}</p>
</header>
<main>
<section id="verdicts">
<div class="trust ${trust.grade}"><h2>${trust.headline}</h2>
<#if trust.explanation != ""><p>${trust.explanation}</p></#if>
<#list trust.problems as problem><p><@links [problem.code]/>: ${problem.message}</p></#list>
</div>
<#if quote != ""><p class="quote"><@text quote/></p></#if>
<div class="cards">
<#list verdicts as verdict><@card verdict=verdict named=(names?size > 1)/></#list>
</div>
</section>

<#list warnings>
<section id="warnings">
<h2>Warnings</h2>
<#assign linked = []>
<#items as warning>
<p class="warning"<#if !linked?seq_contains(warning.code)> id="warning-${warning.code}"</#if>><code>${warning.code}</code> ${warning.message}</p>
<#assign linked += [warning.code]>
</#items>
</section>
</#list>

<#if versions??>
<section id="versions">
<h2>Versions</h2>
<@changes cards=versions.cards doubted=false/>
<details><summary>Every figure, side by side</summary><@table versions.figures/></details>
</section>
</#if>

<section id="places">
<h2>Where it is wrong</h2>
<#if faults.rows?has_content>
<p>The largest faults come first. Open <#list names as name><code>${name}.igv.xml</code><#sep> or </#list> from this folder
in IGV, and paste a place into its search box.</p>
<@table faults/>
<#elseif withheldFaults == "">
<p>No fault was located.</p>
</#if>
<#if withheldFaults != ""><p>${withheldFaults}<#if !faults.rows?has_content> No fault of another kind was located.</#if></p></#if>
</section>

<section id="spectra">
<h2>Spectra</h2>
<p>K-mers by how often the reads hold them, coloured by how often the assembly does. Read errors pile up at the far left;
<i>1n</i> is sequence of one haplotype alone, and <i>2n</i> sequence that two share. One haplotype should have the 2n peak and
half of the 1n peak once; a pair should have the 1n peak once and the 2n peak twice.</p>
<@graphs spectra/>
<p class="note screen">Point, tap or use the arrow keys for values. Drag to zoom; a finger or Shift and an arrow key pans.
A click in the legend hides a series. ↓ saves the view for print.</p>
</section>

<div id="details">
<#list details as section>
<details id="${section.id}"<#if section.doubts?has_content> class="doubted"</#if>>
<summary><h2>${section.title}</h2><#if section.doubts?has_content><span class="doubt">in doubt</span></#if></summary>
<#if section.doubts?has_content><p class="doubt">These figures are in doubt: <@links section.doubts/></p></#if>
<@blocks section.blocks/>
</details>
</#list>

<details id="methods">
<summary><h2>Methods</h2></summary>
<p>The <#if (names?size > 1)>assemblies were<#else>assembly was</#if> evaluated with merq ${summary.version} against the
canonical<#if summary.options.compress>, homopolymer-compressed</#if> ${summary.k}-mers of the reads. The plain QV, the
completeness and the spectra follow Merqury [1], with k-mers seen ${summary.options.min_count} or more times taken as
reliable. <#list methods as sentences><@text sentences/> </#list>
<#if genome??>Genome size and heterozygosity come from the model of GenomeScope 2.0 [2], at ploidy ${summary.options.ploidy}.</#if></p>
<ol class="citations">
<li>Rhie A, Walenz BP, Koren S, Phillippy AM. Merqury: reference-free quality, completeness, and phasing assessment for
genome assemblies. <i>Genome Biology</i> 21, 245 (2020). doi:10.1186/s13059-020-02134-9</li>
<#if genome??>
<li>Ranallo-Benavidez TR, Jaron KS, Schatz MC. GenomeScope 2.0 and Smudgeplot for reference-free profiling of polyploid
genomes. <i>Nature Communications</i> 11, 1432 (2020). doi:10.1038/s41467-020-14998-3</li>
</#if>
</ol>
<dl>
<#list summary.inputs as role, files>
<dt>${role?replace("_", " ")?cap_first}</dt><dd><#list files as file><code>${file}</code><#sep>, </#list></dd>
</#list>
</dl>
</details>
</div>
</main>
<footer class="note">
<#if (summary.command!"") != ""><p>Made by <code class="command">${summary.command}</code></p></#if>
<p>In this folder, <code class="command">merq plot . --format pdf,svg</code> draws every plot for print, and summary.json and
the tables hold the numbers unrounded. Grades are rules of thumb; what is good enough depends on the use.</p>
</footer>
<#list scripts as script>
<script>${script?no_esc}</script>
</#list>
</body>
</html>
