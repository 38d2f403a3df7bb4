namespace Rotable.Reports;

/// <summary>The charts that a model declares, at one point.</summary>
internal static class Pictures
{
    public static void Write(Page page, PointResult point, Captions captions)
    {
        List<PolicyResult> policies = [.. point.Policies.Take(Palette.Count)];
        TablePictures tables = new(page, policies);
        PartPictures parts = new(page, point, policies, captions);
        if (point.Policies.Count > policies.Count) page.Aside(Captions.FirstOf(policies.Count, point.Policies.Count, "policies"));
        foreach (Chart chart in captions.Model.Charts)
        {
            switch (chart)
            {
                case SubjectChart { Stacked: true } stacked: parts.WriteBySubject(stacked); break;
                case SubjectChart lanes: parts.WriteLanes(lanes); break;
                case PartsChart sum: parts.WriteParts(sum); break;
                case RankingChart ranking: new RankingPictures(ranking, point, policies, captions).Write(page); break;
                case MapChart map: MapPictures.Write(page, map, point, policies, captions); break;
                case SubjectListing listing: tables.WriteListings(listing, captions); break;
                case SizeChart sizes: new SizePictures(page, point, policies, captions).Write(sizes); break;
                case CurveChart curves: tables.WriteCurves(curves); break;
                case BoundaryChart boundary: tables.WriteBoundaries(boundary); break;
                case LevelsChart levels: tables.WriteLevels(levels); break;
            }
        }
    }
}
