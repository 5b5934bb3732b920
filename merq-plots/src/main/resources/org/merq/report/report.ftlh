<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>${names?join(", ")} · merq report</title>
<style>${styles?no_esc}</style>
</head>
<body>
<header>
<p class="kicker">merq · assembly evaluation</p>
<h1>${names?join(", ")}</h1>
<p>Compared with the reads' ${summary.k}-mers.<#if genome??> Genome: ${genome}.</#if></p>
<nav>
<a href="#accuracy">Accuracy</a>
<a href="#content">Completeness</a>
<a href="#spectra">Spectra</a>
<#if phasing??><a href="#trio">Phasing</a></#if>
<a href="#places">Where it is wrong</a>
<a href="#genome">Genome</a>
<a href="#methods">Methods</a>
</nav>
</header>
<main>
<section id="verdicts">
<div class="trust ${trust.grade}"><h2>${trust.headline}</h2><p>${trust.explanation}</p></div>
<div class="cards">
<#list verdicts as verdict>
<article class="card ${verdict.grade}">
<h3><a href="#${verdict.section}">${verdict.topic}</a><span class="badge">${(verdict.grade == "unknown")?then("not graded", verdict.grade)}</span></h3>
<ul>
<#list verdict.scores as score>
<li class="${score.grade}"><b>${score.value}</b><#if (names?size > 1)><span>${score.name}</span></#if></li>
</#list>
</ul>
<p>${verdict.explanation}</p>
</article>
</#list>
</div>
</section>

<#list warnings>
<section id="warnings">
<h2>Warnings</h2>
<#items as warning>
<p class="warning"><code>${warning.code}</code> ${warning.message?cap_first}</p>
</#items>
</section>
</#list>

<section id="accuracy">
<h2>Base accuracy</h2>
<p>A <i>k-mer</i> is a stretch of ${summary.k} bases. The reads hold nearly every k-mer of the genome many times, so an
assembled k-mer that is in no read points to a wrong base. The <i>QV</i> puts the rate of wrong bases on a logarithmic
scale: 30 is one in a thousand, 40 one in ten thousand and 60 one in a million.</p>
<@table accuracy "Base accuracy"/>
<@glossary accuracy/>
</section>

<section id="content">
<h2>Completeness and copy number</h2>
<p>A k-mer that the reads hold ${summary.options.min_count} or more times is <i>reliable</i>: it is taken to be in the
genome, and not a read error. A complete assembly has all of them, each as often as its depth in the reads implies.</p>
<@table content "Completeness and copy number"/>
<@glossary content/>
</section>

<section id="spectra">
<h2>Spectra</h2>
<p>A spectrum counts the k-mers by how often the reads hold them. Read errors pile up at the far left. The peak at
<i>1n</i> is sequence of one haplotype alone, and the peak at <i>2n</i> sequence that two share. Colour tells how often the
assembly has those k-mers. One haplotype of a diploid should have the 2n peak and half of the 1n peak once; a pair should
have the 1n peak once and the 2n peak twice.</p>
<p class="note screen">Point at a plot for its values. Drag to zoom, and double-click to go back.</p>
<div class="figures"><#list spectra as spectrum><@graph spectrum/></#list></div>
</section>

<#if phasing??>
<section id="trio">
<h2>Phasing</h2>
<p>A <i>marker</i>, or hap-mer, is a k-mer that the child has from one parent and that the other parent lacks. In a phased
assembly, each sequence carries the markers of one parent only.</p>
<@table phasing "Phasing"/>
<@glossary phasing/>
<@images pictures/>
</section>
</#if>

<section id="places">
<h2>Where it is wrong</h2>
<p>To see every error in place, open <#list names as name><code>${name}.igv.xml</code><#sep> or </#list> from this folder
in IGV. The same intervals are in <code>tracks/</code>.<span class="screen"> Click a heading to sort a table.</span></p>
<#if windows.rows?has_content>
<h3>The worst windows</h3>
<@table windows "The worst windows" true true/>
</#if>
<h3>Sequences</h3>
<@table sequences "Sequences" true true/>
<@images flagged/>
</section>

<section id="genome">
<h2>The genome, from the reads</h2>
<p>The places and sizes of the spectrum's peaks tell how large and how heterozygous the genome is. This fit assumes a
ploidy of ${summary.options.ploidy}; <code>--ploidy</code> sets another.</p>
<div class="figures">
<@graph fit/>
<#if estimates??><div><@table estimates "Genome estimates" false/></div></#if>
</div>
</section>

<section id="methods">
<h2>Methods</h2>
<p>The <#if (names?size > 1)>assemblies were<#else>assembly was</#if> evaluated with merq ${summary.version} against the
canonical<#if summary.options.compress>, homopolymer-compressed</#if> ${summary.k}-mers of the reads. The plain QV, the
completeness and the spectra follow Merqury [1], with k-mers seen ${summary.options.min_count} or more times taken as
reliable. The adjusted QV also allows for true k-mers that the reads missed.
<#if genome??>Genome size and heterozygosity come from the model of GenomeScope 2.0 [2], at ploidy ${summary.options.ploidy}.</#if>
<#if phasing??>Phase blocks follow Merqury too; ${summary.options.max_switches} markers of the other parent in a row, or
a run of them over more than ${summary.options.switch_range} bases, started a new block.</#if></p>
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
<dt>${role?cap_first}</dt><dd><#list files as file><code>${file}</code><#sep>, </#list></dd>
</#list>
</dl>
<p class="note">The numbers on this page are in summary.json and the tables beside it, unrounded. Grades are rules of
thumb; what is good enough depends on the use.</p>
</section>
</main>
<#list scripts as script>
<script>${script?no_esc}</script>
</#list>
</body>
</html>
