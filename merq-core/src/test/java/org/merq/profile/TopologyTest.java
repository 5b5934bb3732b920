package org.merq.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopologyTest {
  /** Every set of all forms, and the first and last order of divergence of each ploidy. */
  @ParameterizedTest
  @CsvSource({"1,0", "2,0", "3,0", "4,0", "4,1", "4,2", "5,0", "5,1", "5,5", "6,0", "6,1", "6,16"})
  void coefficientsAgreeWithSimulatedHaplotypes(int ploidy, int number) {
    Topology topology = new Topology(ploidy, number);
    double[] rates =
        new Random(ploidy + number).doubles(topology.forms().size(), 0, 0.06 / ploidy).toArray();
    Map<String, Double> forms = new HashMap<>();
    topology.forms().forEach(form -> forms.put(form, rates[forms.size()]));

    double[] simulated = new PlantedGenome(ploidy, forms).repeats(0.3, 0).kmersByCopies();
    double[] derived = topology.alleles(rates, PlantedGenome.K).weights(2 * ploidy, 0.3, 0, 1);

    for (int copies = 1; copies <= 2 * ploidy; copies++) {
      assertThat(derived[copies])
          .as("%dn", copies)
          .isCloseTo(simulated[copies], within(0.003 + 0.02 * simulated[copies]));
    }
  }

  @Test
  void everyTopologyKeepsAllHaplotypes() {
    for (int ploidy = 2; ploidy <= ProfileOptions.MAX_PLOIDY; ploidy++) {
      for (int number = 0; number <= Topology.count(ploidy); number++) {
        Topology topology = new Topology(ploidy, number);
        Alleles alleles =
            topology.alleles(
                new Random(number).doubles(topology.forms().size(), 0, 0.02).toArray(), 31);
        double haplotypes =
            IntStream.rangeClosed(1, ploidy).mapToDouble(n -> n * alleles.unique(n)).sum();
        assertThat(haplotypes).isCloseTo(ploidy, within(1e-9));
      }
    }
  }
}
