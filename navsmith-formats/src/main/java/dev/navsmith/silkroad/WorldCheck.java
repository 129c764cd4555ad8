package dev.navsmith.silkroad;

import dev.navsmith.format.Findings;
import dev.navsmith.job.Job;

/** Checks the regions of one world, their objects and their seams. */
final class WorldCheck {
  private WorldCheck() {}

  static void run(Atlas world, Models models, Findings findings, Job job) {
    job.map(
        "Checking",
        world.sites(),
        site -> {
          Findings.InFile own = findings.in(site.file());
          new RegionCheck(site, own).run();
          new ObjectCheck(site, models, own).run();
          new SeamCheck(world, site, own).run();
          return site;
        });
    models.noteMissing(asset -> !asset.broken());
  }
}
