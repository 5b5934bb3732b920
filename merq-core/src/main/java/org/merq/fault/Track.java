package org.merq.fault;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import org.merq.run.Claim;

/** The tracks of a result folder, in the order of the IGV session. */
public enum Track {
  ASSEMBLY_ONLY("asm-only.bed", "Assembly-only k-mers", "90,90,90"),
  ASSEMBLY_ONLY_DEPTH("asm-only.wig", "Assembly-only depth", "90,90,90"),
  ERRORS("errors.bed", "Probable errors", "213,94,0", "name"),
  HOLES("holes.bed", "Coverage holes", "150,150,150"),
  UNCHECKED("unchecked.bed", "Unchecked tracts", "190,170,120", "name"),
  UNVERIFIED("unverified.bed", "Unverified bases", "120,120,160", "name"),
  EDITS("errors.vcf.gz", "Edits", "", "ref alt quality filter info"),
  FALSE_DUPLICATIONS("false-dup.bed", "False duplications", "204,121,167"),
  COLLAPSES("collapse.bed", "Collapses", "230,159,0"),
  READ_DEPTH("read-depth.bw", "Read depth", "0,114,178"),
  COPY_NUMBER("copy-number.bw", "Copies in the assembly", "0,158,115"),
  K_STAR("kstar.bw", "K*", "230,159,0"),
  /** A word in the seventh column keeps IGV from reading the rest as BED12. */
  SPARE_COPIES(
      "purge.bed",
      "Spare copies",
      "136,34,85",
      "name score strand verdict partner partner_start partner_end lost_kmers"),
  PHASE_BLOCKS("phase-blocks.bed", "Phase blocks", "", "name"),
  PARENTAL_SWITCHES("switches.bed", "Switches", "", "name"),
  MATERNAL("maternal.wig", "Hap-mers, maternal", "215,48,31"),
  PATERNAL("paternal.wig", "Hap-mers, paternal", "0,114,178"),
  MISASSEMBLIES("misassemblies.bed", "Misassemblies", "215,48,31", "name"),
  UNSPANNED("unspanned.bed", "Reads cannot tell", "140,140,140"),
  READ_SWITCHES("read-switches.bed", "Switches in the reads", "0,114,178", "name"),
  JUNCTIONS("junctions.bed", "Candidate junctions", "86,180,233", "name"),
  GAPS("gaps.bed", "Gaps", "85,85,85"),
  TELOMERES("telomeres.bed", "Telomeres", "0,158,115", "name");

  private final String ending;
  private final String title;
  private final String colour;

  /** The names of the columns after the third that are read back. */
  final ImmutableList<String> columns;

  Track(String ending, String title, String colour) {
    this(ending, title, colour, "");
  }

  Track(String ending, String title, String colour, String columns) {
    this.ending = ending;
    this.title = title;
    this.colour = colour;
    this.columns = ImmutableList.copyOf(Splitter.on(' ').omitEmptyStrings().split(columns));
  }

  /** Its file within a result folder, for the assembly of this name. */
  public String file(String assembly) {
    return "tracks/" + assembly + "." + ending;
  }

  /** Where its lines are set aside if a warning withholds them. */
  public String withheldFile(String assembly) {
    return "tracks/withheld/" + assembly + "." + ending;
  }

  /** What a warning must withhold for it to be left empty. */
  public Claim claim() {
    return switch (this) {
      case ERRORS, HOLES, UNCHECKED, UNVERIFIED, JUNCTIONS -> Claim.BASE_ERRORS;
      case EDITS -> Claim.EDITS;
      case FALSE_DUPLICATIONS -> Claim.COPY_NUMBER;
      case COLLAPSES -> Claim.COLLAPSES;
      case SPARE_COPIES -> Claim.PURGE;
      case PHASE_BLOCKS -> Claim.PHASING;
      case PARENTAL_SWITCHES -> Claim.PARENTAL_SWITCHES;
      case MISASSEMBLIES, UNSPANNED, READ_SWITCHES -> Claim.STRUCTURE;
      default -> Claim.COUNTS;
    };
  }

  /** Whether it has a value for each position, and not intervals. */
  public boolean isSignal() {
    return ending.endsWith(".wig") || ending.endsWith(".bw");
  }

  public String title() {
    return title;
  }

  /** As {@code red,green,blue}; empty if its lines have their own. */
  public String colour() {
    return colour;
  }
}
