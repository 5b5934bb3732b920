<#macro structureSection data>
<#if data.checked || data.maps?has_content>
<section id="structure">
<h2>Structure</h2>
<#if data.checked>
<p>Long reads were placed on each assembly by its unique k-mers. A stretch is <i>supported</i> where they tie it together,
and <i>contradicted</i> where many leave it and next to none passes. In a repeat longer than the reads, or at a gap that
none spans, they <i>cannot tell</i>. Phase is judged as agreement with the reads, and reaches no further than they do: a
switch in a homozygous run longer than the reads is not seen. ${data.reads}</p>
<@table data.totals "Structure"/>
<@glossary data.totals/>
<#else>
<p>K-mers show little of order and orientation, so structure was not graded. To check it, give HiFi or nanopore reads
with <code>--check-with</code>.</p>
</#if>
<@images data.maps/>
<#if data.faults.rows?has_content>
<h3>Misassemblies</h3>
<@table data.faults "Misassemblies" true true/>
</#if>
</section>
</#if>
</#macro>
