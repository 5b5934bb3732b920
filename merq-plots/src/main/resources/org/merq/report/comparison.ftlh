<#assign names = runs?map(run -> run.name)?join(", ")>
<@head names + " · merq comparison"/>
<body>
<header>
<p class="kicker">merq · side by side</p>
<h1>${names}</h1>
</header>
<main>
<section id="verdicts">
<#if warnings?has_content>
<div class="trust fair"><h2>These figures are not like for like</h2>
<#list warnings as warning><p><code>${warning.code}</code>: ${warning.message}</p></#list>
</div>
<#else>
<div class="trust good"><h2>These figures can be compared</h2><p>All come from the same reads, k and cutoff.</p></div>
</#if>
<#list runs?filter(run -> run.trust.problems?has_content) as run>
<div class="trust ${run.trust.grade}"><h2>${run.name}: ${run.trust.headline?uncap_first}</h2>
<#list run.trust.problems as problem><p><code>${problem.code}</code>: ${problem.message}</p></#list>
</div>
</#list>
<@changes cards=comparison.cards doubted=warnings?has_content/>
</section>
<section><h2>Grades</h2><@table comparison.grades/></section>
<div id="details">
<details id="figures"><summary><h2>Every figure</h2></summary><@table comparison.figures/></details>
</div>
</main>
<footer class="note">
<#list runs as run>
<p>${run.name}: ${run.setting}.<#if run.command != ""> Made by <code class="command">${run.command}</code></#if></p>
</#list>
</footer>
<script>${script?no_esc}</script>
</body>
</html>
